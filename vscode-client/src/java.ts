import { execFile } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, isAbsolute, join } from "node:path";

const OLDEST = 17;
const PROGRAM = process.platform === "win32" ? "java.exe" : "java";
const ADVICE = `Install Java ${OLDEST} or later, or name its folder in the setting defineLsp.javaHome.`;

/** Returns the program's path, or throws an error that tells the user what to do. */
export async function findJava(setting: string, environment: NodeJS.ProcessEnv): Promise<string> {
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
      return program;
    }
    problem = version ? `${program} is Java ${version}, which is too old.` : `${program} does not run.`;
  }
  throw new Error(`${problem} ${ADVICE}`);
}

function versionOf(program: string): Promise<number> {
  return new Promise((resolve) => {
    execFile(program, ["-version"], (_error, _output, banner) =>
      resolve(Number(/version "(?:1\.)?(\d+)/.exec(banner)?.[1] ?? 0)),
    );
  });
}
