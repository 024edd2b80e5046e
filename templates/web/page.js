// What every page does: clears the device of anyone else's changes, and says which figures scroll.

import "./device.js";
import { watchDrawings } from "./drawings.js";

watchDrawings(document);
