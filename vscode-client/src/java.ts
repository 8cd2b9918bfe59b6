import { execFile } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, isAbsolute, join } from "node:path";

const OLDEST = 17;
const PROGRAM = process.platform === "win32" ? "java.exe" : "java";
const ADVICE = `Install Java ${OLDEST} or later, or name its folder in the setting defineLsp.javaHome.`;

export interface Java {
  program: string;
  version: number;
}

/** Throws an error that tells the user what to do. */
export async function findJava(setting: string, environment: NodeJS.ProcessEnv): Promise<Java> {
  const folders = setting
    ? [join(setting, "bin")]
    : [join(environment.JAVA_HOME ?? "", "bin"), ...(environment.PATH ?? "").split(delimiter)];
  // A relative folder could be one of the workspace, which may not choose what is run.
  const programs = folders
    .filter(isAbsolute)
    .map((folder) => join(folder, PROGRAM))
    .filter(existsSync);
  let problem = setting ? `There is no Java in "${setting}".` : "Java was not found.";
  for (const program of programs) {
    const version = await versionOf(program);
    if (version >= OLDEST) {
      return { program, version };
    }
    problem = version ? `${program} is Java ${version}, which is too old.` : `${program} does not run.`;
  }
  throw new Error(`${problem} ${ADVICE}`);
}

/** An archive of classes speeds the start. Before 19, Java cannot make it, and starts slower for lack of it. */
export function archiveOptions(java: Java, folder: string): string[] {
  return java.version < 19
    ? []
    : ["-XX:+AutoCreateSharedArchive", `-XX:SharedArchiveFile=${join(folder, "classes.jsa")}`];
}

function versionOf(program: string): Promise<number> {
  return new Promise((resolve) => {
    execFile(program, ["-version"], (_error, _output, banner) =>
      resolve(Number(/version "(?:1\.)?(\d+)/.exec(banner)?.[1] ?? 0)),
    );
  });
}
