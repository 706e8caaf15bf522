const cells = [...document.querySelectorAll('#matrix button')];
const cellLabel = document.getElementById('cell');

function choose(chosen) {
  cells.forEach(cell => cell.setAttribute('aria-pressed', String(cell === chosen)));
  cellLabel.textContent = chosen ? chosen.title : '';
}

for (const cell of cells) {
  cell.addEventListener('click', () => {
    const from = Number(cell.dataset.from);
    show(from);
    sections.slice(from, from + Number(cell.dataset.count)).forEach(section => { section.hidden = false; });
    choose(cell);
    cellLabel.scrollIntoView({block: 'nearest'});
  });
}
// Stepping through the views leaves the cell.
document.querySelector('nav').addEventListener('click', () => choose(null));
document.addEventListener('keydown', event => event.defaultPrevented && choose(null));
