// The command under test.

import { execFile, execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

export const repoRoot = fileURLToPath(new URL("../..", import.meta.url));

/** Where the public networks are, as in internal/base/publicdata. */
export const dataFolder = process.env.CASCADELAB_DATA || join(repoRoot, "..", "shared", "data");

let built = process.env.CASCADELAB_BIN && resolve(process.env.CASCADELAB_BIN);

/** Returns the binary that CASCADELAB_BIN names, or else builds one. */
export function binary() {
  if (!built) {
    execFileSync("make", ["build"], { cwd: repoRoot, stdio: ["ignore", "ignore", "inherit"] });
    built = join(repoRoot, "bin", "cascadelab");
  }
  return built;
}

/** Runs the command to its end, and resolves to {status, stdout, stderr} even if it fails. */
export function cli(...args) {
  return new Promise((done) => {
    execFile(binary(), args, { maxBuffer: 1 << 28 }, (error, stdout, stderr) =>
      done({ status: error ? (error.code ?? error.signal) : 0, stdout, stderr }),
    );
  });
}

/** Runs the command with --json, and resolves to what it printed. */
export async function cliJSON(...args) {
  const { status, stdout, stderr } = await cli(...args, "--json");
  if (status !== 0) throw new Error(`cascadelab ${args.join(" ")}: ${stderr}`);
  return JSON.parse(stdout);
}

/** Starts `cascadelab serve` on a free port, outside the checkout. Resolves to {url, close}. */
export async function serve(...args) {
  const server = spawn(binary(), ["serve", "--addr", "127.0.0.1:0", ...args], {
    cwd: tmpdir(),
    stdio: ["ignore", "pipe", "inherit"],
  });
  process.once("exit", () => server.kill());
  const [greeting] = await Promise.race([once(server.stdout, "data"), once(server, "exit")]);
  const url = String(greeting).match(/http:\S+/)?.[0];
  if (!url) throw new Error("cascadelab serve did not start");
  const ended = once(server, "exit");
  return { url, close: () => server.kill() && ended };
}

let scratchRoot;

/** Returns a new empty folder, which is removed when the process ends. */
export function scratchDir() {
  if (!scratchRoot) {
    scratchRoot = mkdtempSync(join(tmpdir(), "cascadelab-"));
    process.once("exit", () => rmSync(scratchRoot, { recursive: true, force: true }));
  }
  return mkdtempSync(join(scratchRoot, "d"));
}

export function scratchFile(name, content = "") {
  const path = join(scratchDir(), name);
  writeFileSync(path, content);
  return path;
}
