/* global document */
// On the install page: puts the steps for the visitor's platform first, and opens them.

function platform() {
  const { userAgent, maxTouchPoints } = navigator;
  // An iPad calls itself a Mac, and no Mac has a touch screen.
  if (/Android|iPhone|iPad/.test(userAgent) || (/Macintosh/.test(userAgent) && maxTouchPoints > 1)) return "tablet";
  if (/Macintosh/.test(userAgent)) return "mac";
  return /Windows/.test(userAgent) ? "windows" : "web";
}

const steps = document.getElementById(platform());
steps.open = true;
document.querySelector("details").before(steps);
