// The page for one place's photos, whose clock runs like any other.

import "./page.js";
import { startClock } from "./clock.js";

startClock(() => {});
