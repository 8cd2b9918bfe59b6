import type { Answers, FromPage, ToPage } from "../table/messages";
import type { Place } from "../table/protocol";

declare function acquireVsCodeApi(): { postMessage(message: FromPage): void };

type Told = Exclude<ToPage, { type: "answer" }>;

/** The extension, as the page sees it. */
export class Host {
  private readonly api = acquireVsCodeApi();
  private readonly waiting = new Map<number, (answer: unknown) => void>();
  private questions = 0;

  listen(receive: (message: Told) => void): void {
    window.addEventListener("message", ({ data, origin }: MessageEvent<ToPage>) => {
      if (origin !== window.origin) {
        return;
      }
      if (data.type === "answer") {
        this.waiting.get(data.id)?.(data.answer);
        this.waiting.delete(data.id);
      } else {
        receive(data);
      }
    });
    this.tell({ type: "ready" });
  }

  tell(message: FromPage): void {
    this.api.postMessage(message);
  }

  /** Gives nothing if the server could not answer. */
  ask<Question extends keyof Answers>(
    question: Question,
    place: Place,
    text = "",
  ): Promise<Answers[Question] | undefined> {
    const id = ++this.questions;
    this.tell({ type: "ask", id, question, place, text });
    return new Promise((done) => this.waiting.set(id, (answer) => done(answer as Answers[Question] | undefined)));
  }
}
