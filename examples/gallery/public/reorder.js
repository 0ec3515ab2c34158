// An album's buttons work without this script. With it, photos move in place, and each new order is saved at once.
const form = document.getElementById("tiles");
const status = document.getElementById("status");
const STEPS = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 };
const tiles = () => [...form.querySelectorAll(".tile")];

let saving = Promise.resolve();
let drag;

function moveTo(tile, index) {
  const others = tiles().filter((other) => other !== tile);
  // The others move, and not the tile, since taking it out of the page would end its focus and its drag.
  tile.before(...others.slice(0, Math.max(index, 0)));
  tile.after(...others.slice(Math.max(index, 0)));
}

function save(tile) {
  const all = tiles();
  const body = new URLSearchParams(all.map(({ dataset }) => ["order", dataset.key]));
  const saved = `${tile.ariaLabel} is now photo ${all.indexOf(tile) + 1} of ${all.length}.`;
  // One after another, so that the last order is the one that stays.
  saving = saving.then(async () => {
    const response = await fetch(form.action, { method: "POST", body }).catch(() => undefined);
    status.textContent = response?.ok ? saved : "The new order could not be saved. Reload the page.";
  });
}

function step(tile, by) {
  const index = tiles().indexOf(tile) + by;
  if (!tiles()[index]) return;
  moveTo(tile, index);
  tile.scrollIntoView({ block: "nearest" });
  save(tile);
}

const LISTENERS = {
  keydown(event, tile) {
    if (!STEPS[event.key] || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    step(tile, STEPS[event.key]);
  },
  click(event, tile) {
    if (!event.target.matches(".move")) return;
    event.preventDefault();
    step(tile, event.target.matches(".earlier") ? -1 : 1);
  },
  dragstart(event, tile) {
    drag = { tile, from: tiles().indexOf(tile) };
    event.dataTransfer.effectAllowed = "move";
    tile.classList.add("dragged");
  },
  dragover(event, tile) {
    if (!drag) return;
    event.preventDefault();
    if (tile && tile !== drag.tile) moveTo(drag.tile, tiles().indexOf(tile));
  },
  drop(event) {
    if (!drag) return;
    event.preventDefault();
    drag.isDropped = true;
  },
  dragend(_event, tile) {
    tile.classList.remove("dragged");
    if (!drag.isDropped) moveTo(tile, drag.from);
    else if (tiles().indexOf(tile) !== drag.from) save(tile);
    drag = undefined;
  },
};

for (const [type, listener] of Object.entries(LISTENERS)) {
  form?.addEventListener(type, (event) => listener(event, event.target.closest?.(".tile")));
}
