// A typedoc plugin. It groups members by task, hides the base classes, and makes the manual part of the site.
import { Converter, IndexEvent, ReflectionFlag, ReflectionGroup, ReflectionKind } from 'typedoc';
import { exampleFor } from './examples.js';
import { linkManual } from './links.js';
import { COLLECTION_MEMBERS, CURSOR_MEMBERS, EXPORTS, SUMMARY_MEMBERS } from './topics.js';

// A type with no more members than this reads well as one list.
const FEW_MEMBERS = 8;

function group(owner, topics, members) {
  const unlisted = members.filter(({ name }) => !topics.some(([, names]) => names.includes(name)));
  if (unlisted.length > 0) {
    const names = unlisted.map(({ name }) => name).join(', ');
    throw new Error(`${owner.name}: give ${names} a heading in scripts/reference/topics.js.`);
  }
  return topics.flatMap(([title, names]) => {
    const section = new ReflectionGroup(title, owner);
    section.children = names.flatMap((name) => members.filter((member) => member.name === name));
    return section.children.length > 0 ? [section] : [];
  });
}

function suitExamples(comment, className) {
  comment.blockTags = comment.blockTags.flatMap((tag) => {
    if (tag.tag !== '@example') return [tag];
    const text = exampleFor(className, tag.content.map((part) => part.text).join(''));
    return text === null ? [] : [Object.assign(tag.clone(), { content: [{ kind: 'code', text }] })];
  });
}

/** Shows inherited members as the type's own, because the types that they come from have no page. */
function flatten(type) {
  const className = type.name.replace(/^Readonly/, '');
  const isCollection = type.project.getChildByName(className)?.kindOf(ReflectionKind.Class);
  if (!type.name.endsWith('Error')) type.extendedTypes = type.typeHierarchy = undefined;
  const visit = (part) => {
    if (isCollection && part.comment) suitExamples(part.comment, className);
    part.inheritedFrom = part.overwrites = undefined;
    part.flags.setFlag(ReflectionFlag.Inherited, false);
    part.traverse(visit);
    if (part.type?.type === 'reflection') visit(part.type.declaration);
  };
  if (!type.name.endsWith('Error') && type.name !== 'Summary') type.children?.forEach(visit);
}

/** A page is named by its heading, which typedoc would otherwise print below its file's name. */
function title(page) {
  const [, heading] = /^# (.*)/.exec(page.content[0].text);
  page.name = heading;
}

function arrange({ project }) {
  for (const type of project.getChildrenByKind(ReflectionKind.ClassOrInterface)) {
    // A mapped type brings along the members under internal symbols, without their tags.
    for (const member of type.children?.filter(({ name }) => /^\[[A-Z_]+\]$/.test(name)) ?? [])
      project.removeReflection(member);
    flatten(type);
    if (!(type.children?.length > FEW_MEMBERS)) continue;
    const topics = type.name.endsWith('Cursor')
      ? CURSOR_MEMBERS
      : type.name === 'Summary'
        ? SUMMARY_MEMBERS
        : COLLECTION_MEMBERS;
    type.groups = group(type, topics, type.children);
  }
  project.documents.forEach(title);
  linkManual(project);
  // Under this title, typedoc lists the pages at the top of the navigation, in no folder.
  const manual = new ReflectionGroup('none', project);
  manual.children = project.documents;
  project.groups = [manual, ...group(project, EXPORTS, project.children)];
}

/** Lets a search find a member as people write it, such as `OrderedSet.at`, and ranks a page by its headings. */
function indexMore({ searchResults, searchFields, searchFieldWeights }) {
  searchFieldWeights.fullName = searchFieldWeights.headings = searchFieldWeights.name;
  searchResults.forEach((result, i) => {
    if (result.kindOf(ReflectionKind.SomeMember)) searchFields[i].fullName = result.getFriendlyFullName();
    if (!result.isDocument()) return;
    const text = result.content.map((part) => part.text).join('');
    searchFields[i].headings = text.match(/^#+ .*/gm).join(' ');
  });
}

export function load(app) {
  // After typedoc has made its own groups.
  app.converter.on(Converter.EVENT_RESOLVE_END, arrange, -1000);
  app.renderer.on(IndexEvent.PREPARE_INDEX, indexMore);
}
