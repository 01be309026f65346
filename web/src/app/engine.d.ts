// What wasm/page offers to the scripts. Go defines the meaning of actions and keys.

/** Called with an error's text, or with "" on success. */
export type Done = (problem: string) => void;

export interface Engine {
  act(action: string, value: string): void;
  /** Returns the flags that frames.js names. */
  frame(milliseconds: number): number;
  resize(id: string, width: number, height: number): void;
  display(isDark: boolean, reducesMotion: boolean): void;
  pointer(type: string, id: number, x: number, y: number, isTouch: boolean): void;
  /** Returns whether the wheel zoomed. */
  wheel(x: number, y: number, pixels: number): boolean;
  /** Returns whether the key did something. */
  key(name: string, withShift: boolean, isOnNetwork: boolean): boolean;
  openFile(file: Blob, name: string, isLog: boolean): void;
  openLink(hash: string): void;
  load(hash: string, done: Done): void;
  seek(stage: number, done: Done): void;
  actWhenLoaded(action: string, done: Done): void;
  whenReady(done: Done): void;
  state(): PlaygroundState;
  runPosted(): void;
}
