import type { Cell } from "../table/protocol";
import type { Bars } from "./bars";
import type { Commands } from "./commands";
import type { SheetView } from "./sheetView";
import type { Table } from "./table";

type Bindings = Record<string, (() => unknown) | undefined>;

const ARROWS: Record<string, [down: number, right: number] | undefined> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

/** Excel's keys for cells, and VS Code's for problems. Those that are not taken here go on to VS Code. */
export function listenToKeys(table: Table, commands: Commands, bars: Bars): void {
  document.addEventListener("keydown", (event) => {
    // With AltGr, Windows reports Ctrl and Alt for a key that only types.
    if (event.isComposing || event.getModifierState("AltGraph") || /^(Control|Shift|Alt|Meta)$/.test(event.key)) {
      return;
    }
    const chord = chordOf(event);
    const inBox = event.target === table.box.element;
    table.tip.hide();
    if ((!inBox || table.box.editing) && /^Ctrl\+(Shift\+)?[azy]$/.test(chord)) {
      // These are for the text that is being typed, and VS Code would apply them to the file.
      return event.stopPropagation();
    }
    const own = inBox && table.view ? inCell(table, table.view, commands, chord) : undefined;
    const run = own ?? anywhere(commands, bars, table)[chord];
    const isForMenu = inBox && table.box.menu.press(chord);
    if (!isForMenu && !table.box.editing) {
      table.box.menu.hide();
    }
    if (isForMenu || run) {
      event.preventDefault();
      event.stopPropagation();
    }
    if (!isForMenu) {
      run?.();
    }
  });
}

/** Such as Ctrl+Shift+z. A sign that needs Shift on some keyboards is named without it. */
function chordOf({ key, code, ctrlKey, metaKey, altKey, shiftKey }: KeyboardEvent): string {
  const letter = /^Key([A-Z])$/.exec(code)?.[1];
  const isOtherScript = key.length === 1 && key > "~" && letter !== undefined;
  const name = key === " " ? "Space" : key.length === 1 ? (isOtherScript ? letter : key).toLowerCase() : key;
  const shift = shiftKey && !/^[-+.]$/.test(key);
  return `${ctrlKey || metaKey ? "Ctrl+" : ""}${altKey ? "Alt+" : ""}${shift ? "Shift+" : ""}${name}`;
}

function anywhere(commands: Commands, bars: Bars, table: Table): Bindings {
  const thenFocus = (run: () => void) => () => {
    run();
    table.focus();
  };
  return {
    "Ctrl+s": () => commands.act("save"),
    "Ctrl+f": () => bars.focusFind(),
    "Ctrl+g": () => bars.focusAddress(),
    F3: () => commands.nextMatch(1),
    "Shift+F3": () => commands.nextMatch(-1),
    F8: thenFocus(() => commands.nextProblem(1)),
    "Shift+F8": thenFocus(() => commands.nextProblem(-1)),
    "Ctrl+F8": () => commands.toggle("onlyProblems"),
    "Ctrl+PageDown": () => commands.nextSheet(1),
    "Ctrl+PageUp": () => commands.nextSheet(-1),
    "Alt+PageDown": () => commands.nextSheet(1),
    "Alt+PageUp": () => commands.nextSheet(-1),
    "Ctrl+.": () => commands.quickFix(),
    "Ctrl+Alt+.": () => commands.act("fixAll"),
    F12: () => commands.goToDefinition(),
    Escape: () => table.focus(),
  };
}

function inCell(table: Table, view: SheetView, commands: Commands, chord: string): (() => unknown) | undefined {
  const { box } = table;
  const move = (down: number, right: number) => () => table.select(view.step(view.active, down, right));
  const leaving: Bindings = {
    Enter: move(1, 0),
    "Shift+Enter": move(-1, 0),
    Tab: move(0, 1),
    "Shift+Tab": move(0, -1),
  };
  if (!box.editing) {
    return leaving[chord] ?? moving(table, view, chord) ?? onSelection(table, view, commands)[chord];
  }
  const { editing } = box;
  const arrow = editing.keepsArrows ? undefined : ARROWS[chord];
  const typing: Bindings = {
    Escape: () => {
      box.cancel();
      table.say("");
    },
    F2: () => Object.assign(editing, { keepsArrows: !editing.keepsArrows }),
    "Alt+Enter": () => document.execCommand("insertText", false, "\n"),
    "Ctrl+Enter": () => commands.fillTyped(),
    "Ctrl+Space": () => box.listAll(),
    "Alt+ArrowDown": () => box.listAll(),
  };
  return leaving[chord] ?? typing[chord] ?? (arrow && move(...arrow));
}

/** With Shift, each of these extends the selection. */
function moving(table: Table, view: SheetView, chord: string): (() => unknown) | undefined {
  const extend = chord.includes("Shift+");
  const from = extend ? view.reach : view.active;
  const key = chord.replace("Shift+", "");
  const arrow = ARROWS[key.replace("Ctrl+", "")];
  const targets: Record<string, (() => Cell) | undefined> = {
    Home: () => ({ ...from, column: 0 }),
    End: () => ({ ...from, column: view.lastCell.column }),
    "Ctrl+Home": () => ({ row: view.body[0] ?? view.rows[0] ?? 0, column: 0 }),
    "Ctrl+End": () => view.lastCell,
    PageDown: () => view.step(from, table.grid.rowsInSight, 0),
    PageUp: () => view.step(from, -table.grid.rowsInSight, 0),
  };
  const target = arrow
    ? () => (key.startsWith("Ctrl+") ? view.jump(from, ...arrow) : view.step(from, ...arrow))
    : targets[key];
  return target && (() => table.select(target(), extend));
}

function onSelection(table: Table, view: SheetView, commands: Commands): Bindings {
  return {
    F2: () => table.beginEditing("kept"),
    "Shift+F2": () => commands.rename(),
    "Ctrl+Space": () => table.beginEditing("listed"),
    "Alt+ArrowDown": () => table.beginEditing("listed"),
    Delete: () => commands.clear(),
    Backspace: () => table.beginEditing("typed"),
    "Ctrl+d": () => commands.fillDown(),
    "Ctrl++": () => commands.insertRows("above"),
    "Ctrl+Enter": () => commands.insertRows("below"),
    "Ctrl+-": () => commands.deleteRows(),
    "Ctrl+z": () => commands.act("undo"),
    "Ctrl+y": () => commands.act("redo"),
    "Ctrl+Shift+z": () => commands.act("redo"),
    "Ctrl+i": () => commands.describe(),
    "Ctrl+Shift+l": () => commands.filterByValue(),
    "Shift+F10": () => commands.contextMenu(),
    "Shift+Space": () => {
      view.active = { ...view.active, column: 0 };
      table.select({ ...view.reach, column: view.lastCell.column }, true, false);
    },
    "Ctrl+a": () => {
      view.select({ row: view.rows[0] ?? 0, column: 0 });
      table.select(view.lastCell, true, false);
    },
  };
}
