'use strict';
const sections = [...document.querySelectorAll('section')];
const chooser = document.getElementById('views');
const origins = document.getElementById('origins');

function show(index) {
  const current = Math.max(0, Math.min(sections.length - 1, index));
  sections.forEach((section, i) => { section.hidden = i !== current; });
  chooser.selectedIndex = current;
  document.getElementById('previous').disabled = current === 0;
  document.getElementById('next').disabled = current === sections.length - 1;
  origins.replaceChildren();
}

// The keys that the arrows lead to, forwards (0 to 1) or backwards (1 to 0).
function reach(section, keys, from, to) {
  const links = section.dataset.links.split(' ').map(link => link.split('>'));
  const found = new Set(keys);
  for (const key of found) {
    links.filter(link => link[from] === key).forEach(link => found.add(link[to]));
  }
  return found;
}

function light(section, target) {
  const keys = target ? target.dataset.keys.split(' ') : [];
  const images = reach(section, keys, 0, 1);
  const sources = reach(section, keys, 1, 0);
  for (const mark of section.querySelectorAll('[data-keys]')) {
    const own = mark.dataset.keys.split(' ');
    mark.classList.toggle('lit', own.some(key => images.has(key)));
    mark.classList.toggle('source', own.some(key => sources.has(key)));
  }
}

function listOrigins(target) {
  origins.replaceChildren('Produced by, among the matches drawn:');
  for (const index of target.dataset.origins.split(' ').map(Number)) {
    const button = document.createElement('button');
    button.textContent = `Match ${index + 1}: ${sections[index].querySelector('p').textContent}`;
    button.addEventListener('click', () => show(index));
    origins.append(button);
  }
}

for (const section of sections) {
  const marked = event => event.target.closest('[data-keys]');
  section.querySelectorAll('.line[data-keys]').forEach(line => line.setAttribute('tabindex', '0'));
  section.addEventListener('mouseover', event => light(section, marked(event)));
  section.addEventListener('focusin', event => light(section, marked(event)));
  section.addEventListener('click', event => marked(event)?.dataset.origins && listOrigins(marked(event)));
  section.addEventListener('keydown', event => event.key === 'Enter' && marked(event)?.dataset.origins && listOrigins(marked(event)));
}
chooser.addEventListener('change', () => show(chooser.selectedIndex));
document.getElementById('previous').addEventListener('click', () => show(chooser.selectedIndex - 1));
document.getElementById('next').addEventListener('click', () => show(chooser.selectedIndex + 1));
document.addEventListener('keydown', event => {
  const at = chooser.selectedIndex;
  const index = {ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: sections.length}[event.key];
  if (index !== undefined && event.target !== chooser && !event.altKey && !event.metaKey) {
    event.preventDefault();
    show(index);
  }
});
show(0);
