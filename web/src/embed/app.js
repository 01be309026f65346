// The playground inside an embed. frame.js loads this only when the figure is wanted.

import { startApp } from "../app/start.js";

startApp({ embedded: true });
