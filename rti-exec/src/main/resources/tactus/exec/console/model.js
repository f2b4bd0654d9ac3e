// The object model as two trees, and the instances with their owners.
import { count, html } from './dom.js';

const cell = (...children) => html('td', { class: 'text' }, ...children);

const listed = names => (names.length > 8 ? `${names.slice(0, 6).join(', ')} and ${names.length - 6} more` : names.join(', '));

export const instanceRow = instance => html('tr', {},
  cell(instance.name),
  cell(instance.className.replace('HLAobjectRoot.', '')),
  cell(Object.entries(instance.owners).map(([owner, attributes]) =>
    html('div', { title: attributes.join(', ') }, html(owner ? 'b' : 'i', {}, owner || 'No owner'), html('small', {}, listed(attributes))))));

export function classTrees(classes, filter) {
  const matches = each => [each, ...each.members].some(({ name }) => name.split('.').at(-1).toLowerCase().includes(filter.toLowerCase()));
  const children = new Map();
  for (const each of classes) {
    const parent = each.name.split('.').slice(0, -1).join('.');
    children.set(parent, [...children.get(parent) ?? [], each]);
  }

  function branch(each) {
    const below = (children.get(each.name) ?? []).map(branch).filter(Boolean);
    const facts = [each.members.length && count(each.members.length, each.kind === 'object' ? 'attribute' : 'parameter'), each.order, each.transportation];
    return (below.length > 0 || matches(each)) && html('details', filter || !each.name.includes('.') ? { open: '' } : {},
      html('summary', {}, each.name.split('.').at(-1), html('small', {}, facts.filter(Boolean).join(', '))),
      matches(each) && html('table', {}, each.members.map(member =>
        html('tr', {}, [member.name, member.dataType, member.order, member.transportation].filter(Boolean).map(text => cell(text))))),
      below);
  }

  return children.get('').map(root => html('div', { class: 'card' }, branch(root) || html('span', { class: 'faint' }, `No ${root.kind} class matches.`)));
}
