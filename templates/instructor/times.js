// An exam with no time zone yet is offered the browser's own.

import { find } from "/assets/elements.js";

find(document, "[name=zone]").value ||= Intl.DateTimeFormat().resolvedOptions().timeZone;
