// The playground inside an embed. figure.js loads this only when the figure is wanted.

import { startApp } from "../app/start.js";

Object.assign(/** @type {HTMLScriptElement} */ (document.currentScript), { startApp });
