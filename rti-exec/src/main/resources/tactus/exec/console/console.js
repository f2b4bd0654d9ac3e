// Asks the executive once a second for what the open tab shows.
import { byId, count, html, update } from './dom.js';
import { federateRow, lastingWaits, RATE_SAMPLES, rateCharts, waitNotices } from './federates.js';
import { graph } from './graph.js';
import { classTrees, instanceRow } from './model.js';
import { timeline } from './timeline.js';

const CARD_PADDING = 42;
const place = new URLSearchParams(location.hash.slice(1));
const histories = new Map();
let shownClasses = '';
let latest = 0;

async function ask(path, query = {}, options = {}) {
  // The page's own address may hold a password, which a request may not.
  const url = `${location.origin}${location.pathname.replace(/[^/]*$/, '')}api/${path}?${new URLSearchParams(query)}`;
  const response = await fetch(url, { signal: AbortSignal.timeout(10000), ...options });
  if (!response.ok) {
    throw new Error(await response.text());
  }
  return response;
}

const read = async (path, query) => (await ask(path, query)).json();

const views = {
  async time(federation) {
    const blockers = new Set(lastingWaits(federation).filter(wait => wait.kind === 'time' || wait.overdue).map(wait => wait.culprit));
    byId('summary').textContent = [count(federation.federates.length, 'federate'), count(federation.objects, 'object'),
      federation.timeImplementation, federation.sealed && 'sealed topology'].filter(Boolean).join(', ');
    update(byId('timeline'), [timeline(federation.federates, blockers, byId('views').clientWidth - CARD_PADDING)]);
    update(byId('federates'), federation.federates.map(each => federateRow(each, blockers.has(each.name))));
    update(byId('rates'), rateCharts(histories.get(federation.name)));
  },

  async graph({ name }) {
    update(byId('declarations'), [graph(await read('declarations', { federation: name }), byId('views').clientWidth - CARD_PADDING)]);
  },

  async objects({ name }) {
    const { matching, shown } = await read('objects', { federation: name, filter: byId('object-filter').value });
    byId('shown').textContent = (shown.length < matching ? `the first ${shown.length} of ` : '') + count(matching, 'object');
    update(byId('instances'), shown.map(instanceRow));
  },

  // Only a join or a restore changes the model. Drawing it anew would close what the user has opened.
  async model({ name, federates }) {
    const filter = byId('class-filter').value;
    const key = JSON.stringify([name, filter, federates.map(each => each.handle)]);
    if (key !== shownClasses) {
      byId('classes').replaceChildren(...classTrees(await read('classes', { federation: name }), filter));
      shownClasses = key;
    }
  },
};

function remember(federations) {
  [...histories.keys()].filter(name => !federations.some(each => each.name === name)).forEach(name => histories.delete(name));
  for (const { name, federates } of federations) {
    const sum = key => federates.reduce((total, each) => total + each.rates[key], 0);
    histories.set(name, [...histories.get(name) ?? [], { sent: sum('sent'), received: sum('received'), grants: sum('grants') }].slice(-RATE_SAMPLES));
  }
}

async function show({ version, federations }) {
  const stalled = each => each.waits.some(wait => wait.overdue);
  const federation = [place.get('federation'), byId('federation').value]
    .map(name => federations.find(each => each.name === name)).find(Boolean) ?? federations.find(stalled) ?? federations[0];
  const tab = Object.hasOwn(views, place.get('tab')) ? place.get('tab') : 'time';
  document.title = federations.some(stalled) ? 'Stalled – Tactus' : 'Tactus';
  byId('executive').textContent = `${count(federations.length, 'federation')} · version ${version}`;
  byId('empty').hidden = Boolean(federation);
  ['chooser', 'tabs', 'views'].forEach(id => { byId(id).hidden = !federation; });
  if (federation) {
    update(byId('federation'), federations.map(each => html('option', { value: each.name }, each.name + (stalled(each) ? ' (stalled)' : ''))));
    byId('federation').value = federation.name;
    for (const button of byId('tabs').children) {
      button.setAttribute('aria-current', button.dataset.tab === tab);
      byId(button.dataset.tab).hidden = button.dataset.tab !== tab;
    }
    update(byId('waits'), waitNotices(lastingWaits(federation)));
    await views[tab](federation);
  }
}

async function refresh() {
  const turn = ++latest;
  try {
    const status = await read('status');
    if (turn === latest) {
      remember(status.federations);
      await show(status);
      byId('trouble').hidden = true;
    }
  } catch (failure) {
    byId('trouble').textContent = `The executive does not answer, so this page is out of date. ${failure.message}`;
    byId('trouble').hidden = false;
  }
}

function go(key, value) {
  place.set(key, value);
  location.hash = place;
  refresh();
}

function confirmEviction({ name, handle }) {
  const query = { federation: byId('federation').value, federate: name, handle };
  const dialog = byId('confirm');
  byId('victim').textContent = name;
  dialog.returnValue = '';
  dialog.onclose = async () => {
    if (dialog.returnValue === 'evict') {
      await ask('evict', query, { method: 'POST', headers: { 'X-Tactus-Confirm': 'evict' } })
        .catch(failure => alert(`${name} was not evicted. ${failure.message}`));
      refresh();
    }
  };
  dialog.showModal();
}

byId('tabs').onclick = ({ target }) => target.dataset.tab && go('tab', target.dataset.tab);
byId('federation').onchange = ({ target }) => go('federation', target.value);
byId('federates').onclick = ({ target }) => target.dataset.handle && confirmEviction(target.dataset);
byId('object-filter').oninput = refresh;
byId('class-filter').oninput = refresh;

for (;;) {
  if (!document.hidden) {
    await refresh();
  }
  await new Promise(resolve => { setTimeout(resolve, 1000); });
}
