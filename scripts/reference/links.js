// Links the manual and the reference to each other. The pages are read as plain Markdown too, so they cannot do that.
import { ReflectionKind } from 'typedoc';
import { GUIDE_SECTIONS } from './topics.js';

const text = (content) => ({ kind: 'text', text: content });
const listed = (links) => links.flatMap((link, i) => (i > 0 ? [text(', '), link] : link));

/** Puts a line of links under a heading of a page. */
function addUnder(page, heading, links) {
  const index = page.content.findIndex(
    (part) => part.kind === 'text' && part.text.includes(`# ${heading}\n`),
  );
  if (index < 0)
    throw new Error(`${page.name} has no section "${heading}", which scripts/reference/topics.js names.`);
  const whole = page.content[index].text;
  const end = whole.indexOf(`# ${heading}\n`) + `# ${heading}\n`.length;
  const line = [text('\nReference: '), ...listed(links), text('.\n')];
  page.content.splice(index, 1, text(whole.slice(0, end)), ...line, text(whole.slice(end)));
}

export function linkManual(project) {
  const pageNamed = (name) => project.documents.find((page) => page.name === name);
  const sections = [
    ...GUIDE_SECTIONS.map(([heading, names]) => [pageNamed('Guide'), heading, names]),
    [pageNamed('Summaries'), 'Summaries', ['Summary']],
  ];
  const backLinks = new Map(project.getChildrenByKind(ReflectionKind.Class).map((type) => [type, []]));
  for (const [page, heading, names] of sections) {
    const targets = names.map((name) => project.children.find((child) => child.name === name));
    addUnder(
      page,
      heading,
      targets.map((target) => ({ kind: 'inline-tag', tag: '@linkcode', text: target.name, target })),
    );
    // A link to a page as such cannot name a section. Every page of the reference lies one folder deep.
    const link = text(
      `[${heading}](../documents/${page.name}.html#${heading.toLowerCase().replaceAll(' ', '-')})`,
    );
    for (const target of targets) backLinks.set(target, [...(backLinks.get(target) ?? []), link]);
  }
  for (const [target, links] of backLinks) {
    if (links.length === 0)
      throw new Error(`Give ${target.name} a section of the guide in scripts/reference/topics.js.`);
    const { comment } = target.comment ? target : target.signatures[0];
    comment.summary.push(text('\n\nIn the manual: '), ...listed(links), text('.'));
  }
}
