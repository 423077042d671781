// Builds elements. Every string goes in as a text node or an attribute, and is never parsed.

const SVG = "http://www.w3.org/2000/svg";

// Control characters, and those that break lines or reorder the text around them.
const HIDDEN = /[^\P{Cc}\n\t]|[\u2028-\u202e\u2066-\u2069]|\p{Cs}/gu;

export function visible(text) {
  return text.replace(HIDDEN, (c) => "\\u" + c.charCodeAt(0).toString(16).padStart(4, "0"));
}

/** Replaces the children. Arrays are flattened, and false, null and undefined are left out. */
export function fill(parent, ...children) {
  const all = document.createDocumentFragment();
  for (const child of children.flat(Infinity)) {
    if (child instanceof Node) {
      all.append(child);
    } else if (child !== false && child !== null && child !== undefined) {
      all.append(visible(String(child)));
    }
  }
  parent.replaceChildren(all);
  return parent;
}

function build(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) {
      node.addEventListener(name.slice(2), value);
    } else if (Array.isArray(value)) {
      node.setAttribute(name, value.filter(Boolean).join(" "));
    } else if (value !== false && value !== null && value !== undefined) {
      node.setAttribute(name, visible(String(value)));
    }
  }
  return fill(node, children);
}

export function el(tag, attributes = {}, ...children) {
  return build(document.createElement(tag), attributes, children);
}

export function svg(tag, attributes = {}, ...children) {
  return build(document.createElementNS(SVG, tag), attributes, children);
}

export function button(attributes, ...children) {
  return el("button", { type: "button", ...attributes }, children);
}

export function joined(items, separator = ", ") {
  return items.map((item, i) => (i === 0 ? item : [separator, item]));
}

export function count(number, noun, plural = noun + "s") {
  return `${number.toLocaleString("en")} ${number === 1 ? noun : plural}`;
}
