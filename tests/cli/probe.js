// Works the report as a user would, and leaves what it saw in an output element.

const canvas = /** @type {HTMLCanvasElement} */ (document.querySelector("canvas"));
const summaries = [...document.querySelectorAll("summary")];

/** The picture once it has come to rest: the shares that are covered and red, and a hash. */
async function look() {
  await new Promise((resolve) => setTimeout(resolve, 1000));
  const bytes = canvas.getContext("2d")?.getImageData(0, 0, canvas.width, canvas.height).data ?? [];
  let [covered, red, hash] = [0, 0, 0];
  for (let i = 0; i < bytes.length; i += 4) {
    covered += Number(bytes[i + 3] > 0);
    red += Number(bytes[i] > 180 && bytes[i + 1] < 70);
    hash = (hash * 31 + bytes[i + 1]) | 0;
  }
  return { covered: (4 * covered) / bytes.length, red: (4 * red) / bytes.length, hash };
}

const { left, top, width, height } = canvas.getBoundingClientRect();
const middle = { clientX: left + width / 2, clientY: top + height / 2, bubbles: true, buttons: 1 };

const opened = await look();
canvas.dispatchEvent(new PointerEvent("pointerdown", middle));
canvas.dispatchEvent(new PointerEvent("pointermove", { ...middle, clientX: middle.clientX + 60 }));
canvas.dispatchEvent(new PointerEvent("pointerup", middle));
const turned = await look();
canvas.dispatchEvent(new WheelEvent("wheel", { ...middle, deltaY: -200 }));
const zoomed = await look();
summaries.at(0)?.click();
const firstFault = await look();
summaries.at(-1)?.click();
const lastFault = await look();
const openEntry = [...document.querySelectorAll("details")].findIndex((entry) => entry.open);

const output = document.body.appendChild(document.createElement("output"));
output.textContent = JSON.stringify({ opened, turned, zoomed, firstFault, lastFault, openEntry });
