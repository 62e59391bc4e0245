// One page of Markdown as HTML for the window's Help.
import { posix } from 'node:path';
import { parsers } from 'prettier/plugins/markdown';

const ENTITIES = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
const TAGS = {
  paragraph: 'p',
  emphasis: 'em',
  strong: 'strong',
  delete: 'del',
  blockquote: 'blockquote',
  listItem: 'li',
};

const escaped = (text) => text.replace(/[&<>"]/g, (sign) => ENTITIES[sign]);
const wordsOf = (node) => node.value ?? node.children?.map(wordsOf).join('') ?? '';

/** As GitHub names a heading, so that one link serves both places. */
function anchorOf(heading) {
  const kept = wordsOf(heading).replace(/[^\p{L}\p{N}_ -]/gu, '');
  return kept.toLowerCase().replaceAll(' ', '-');
}

/** `path` is from the repository's root, and so are those of the links and images that it gives. */
export async function pageOf(path, markdown) {
  const tree = await parsers.markdown.parse(markdown, {});
  const [anchors, links, images] = [[], [], []];
  const located = (url) => posix.join(posix.dirname(path), decodeURI(url));
  const inner = (node) => node.children.map(htmlOf).join('');

  function linkOf(node) {
    // Help stays within the window, and needs no network.
    if (/^[a-z]+:/.test(node.url))
      return wordsOf(node) === node.url ? inner(node) : `${inner(node)} (${escaped(node.url)})`;
    const [file, anchor] = node.url.split('#');
    const target = file ? located(file).replace(/\/$/, '') : path;
    links.push({ target, anchor: anchor && decodeURI(anchor) });
    return `<a href="#${escaped(anchor ? `${target}#${anchor}` : target)}">${inner(node)}</a>`;
  }

  function tableOf({ children: [head, ...rows] }) {
    const rowOf = ({ children }, tag) =>
      `<tr>${children.map((cell) => `<${tag}>${inner(cell)}</${tag}>`).join('')}</tr>`;
    return `<table>${rowOf(head, 'th')}${rows.map((row) => rowOf(row, 'td')).join('')}</table>`;
  }

  function htmlOf(node) {
    switch (node.type) {
      case 'heading': {
        // The window's own name is its first heading.
        const [tag, anchor] = [`h${Math.min(6, node.depth + 1)}`, anchorOf(node)];
        anchors.push(anchor);
        return `<${tag} id="${escaped(anchor)}">${inner(node)}</${tag}>`;
      }
      case 'list':
        return node.ordered ? `<ol>${inner(node)}</ol>` : `<ul>${inner(node)}</ul>`;
      case 'inlineCode':
        return `<code>${escaped(node.value)}</code>`;
      case 'code':
        return `<pre>${escaped(node.value)}</pre>`;
      case 'link':
        return linkOf(node);
      case 'image':
        images.push(located(node.url));
        return `<img src="/assets/manual/${escaped(images.at(-1))}" alt="${escaped(node.alt)}">`;
      case 'table':
        return tableOf(node);
      case 'break':
        return '<br>';
      case 'html':
        return node.value.startsWith('<!--') ? '' : escaped(node.value);
      default: {
        const tag = TAGS[node.type];
        const content = node.children ? inner(node) : escaped(node.value ?? '');
        return tag ? `<${tag}>${content}</${tag}>` : content;
      }
    }
  }

  const title = wordsOf(tree.children.find(({ type }) => type === 'heading'));
  return { path, title, html: htmlOf(tree), anchors, links, images };
}
