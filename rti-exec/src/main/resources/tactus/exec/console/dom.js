// Every element is made here, and every name goes in as a text node, so no name can become markup.

function fill(element, attributes, children) {
  Object.entries(attributes).forEach(([key, value]) => element.setAttribute(key, value));
  element.append(...children.flat().filter(child => child !== null && child !== false));
  return element;
}

export const html = (tag, attributes = {}, ...children) => fill(document.createElement(tag), attributes, children);

export const svg = (tag, attributes = {}, ...children) =>
  fill(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);

export const byId = id => document.getElementById(id);

/** Leaves alone what has not changed, so that a selection, a focus or a click in progress survives. */
export function update(parent, children) {
  children.forEach((child, i) => {
    const old = parent.children[i];
    if (!old) {
      parent.append(child);
    } else if (old.tagName === 'TR' && old.className === child.className) {
      update(old, [...child.children]);
    } else if (!old.isEqualNode(child)) {
      old.replaceWith(child);
    }
  });
  [...parent.children].slice(children.length).forEach(old => old.remove());
}

/** The final times of the two kinds, as JSON gives them. */
export const isFinal = time => time === Number.MAX_VALUE || time === 2 ** 63;

export const formatTime = time => (time === null ? '–' : isFinal(time) ? '∞' : String(time));

export const formatRate = rate => rate.toLocaleString('en', { maximumFractionDigits: rate < 100 ? 1 : 0 });

export const count = (number, noun) => `${number.toLocaleString('en')} ${noun}${number === 1 ? '' : 's'}`;

/** A drawn label, cut to a length, with all of it as its tip. */
export const label = (text, length, attributes) =>
  svg('text', attributes, [...text].length > length ? `${[...text].slice(0, length - 1).join('')}…` : text, svg('title', {}, text));
