// Waiting for something to be so. No test waits for a length of time or a number of frames in its place.

import { setTimeout as sleep } from "node:timers/promises";
import { PATIENCE } from "./browser.js";

/** Calls `probe` until it gives something, and resolves to that. */
export async function until(probe) {
  const deadline = Date.now() + PATIENCE;
  for (;;) {
    try {
      const result = await probe();
      if (result) return result;
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
    if (Date.now() > deadline) throw new Error(`never came true: ${probe}`);
    await sleep(50);
  }
}

/**
 * Waits until a paused page or frame has come to rest: the live picture is whole, the camera has arrived, and
 * everything has its final size. The page asks for frames only until then. Call it before measuring anything.
 */
export function untilStill(page) {
  return page.evaluate(async (patience) => {
    const QUIET_FRAMES = 3; // a new size is observed in one frame, and asks for the next
    const request = window.requestAnimationFrame;
    const isBusy = () =>
      document.querySelector('.first-picture, .task, [aria-busy="true"]') ||
      document
        .getAnimations()
        .some(({ playState, effect }) => playState === "running" && effect.getTiming().duration > 0);
    let quietFrames = 0;
    window.requestAnimationFrame = (callback) => {
      quietFrames = 0;
      return request(callback);
    };
    let timer;
    const tooLate = new Promise((_, reject) => {
      timer = setTimeout(reject, patience, new Error("the page never came to rest"));
    });
    try {
      while (quietFrames++ < QUIET_FRAMES) {
        await Promise.race([new Promise((drawn) => request(drawn)), tooLate]);
        if (isBusy()) quietFrames = 0;
      }
    } finally {
      clearTimeout(timer);
      window.requestAnimationFrame = request;
    }
  }, PATIENCE);
}
