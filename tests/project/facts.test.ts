/** Facts that are worked out once, and what they rest on. */
import { describe, expect, it, vi } from 'vitest';
import { hostOfOneFile } from '../../analysis/project/host.js';
import { Project } from '../../analysis/project/project.js';
import { filesMatching } from '../../analysis/project/text-search.js';
import { SourceFile } from '../../analysis/syntax/source-file.js';

function projectOf(texts: Record<string, string>): Project {
  const files = Object.keys(texts);
  return new Project({ ...hostOfOneFile(''), read: (it) => texts[it], filesAround: () => files });
}

describe('a remembered fact', () => {
  it('is worked out once, and consults its files on every use', () => {
    const project = projectOf({ '/a': 'a' });
    const inner = vi.fn(() => [project.text('/a'), project.text('/missing')]);
    const outer = (): unknown => project.remember('o', '', () => project.remember('i', '', inner));
    outer();
    project.release();
    expect(outer()).toEqual(['a', undefined]);
    expect([...project.release()]).toEqual(['/a', '/missing']);
    expect(inner).toHaveBeenCalledOnce();
  });

  it('goes, with those that rest on it, when one of its files is updated', () => {
    const project = projectOf({ '/a': 'a', '/b': 'b' });
    const inner = vi.fn(() => project.text('/a'));
    const outer = (): unknown => project.remember('o', '', () => project.remember('i', '', inner));
    outer();
    project.update(new SourceFile('/b', 'new'));
    outer();
    expect(inner).toHaveBeenCalledOnce();
    project.update(new SourceFile('/a', 'new'));
    project.remember('i', '', inner);
    expect(outer()).toBe('new');
  });

  it('goes when a search finds something else', () => {
    const project = projectOf({ '/a': 'needle', '/b': '' });
    const compute = vi.fn(() => filesMatching(/needle/, '/a', project));
    project.remember('search', '', compute);
    project.update(new SourceFile('/b', 'hay'));
    expect(project.remember('search', '', compute)).toEqual(['/a']);
    expect(compute).toHaveBeenCalledOnce();
    project.update(new SourceFile('/b', 'needle'));
    expect(project.remember('search', '', compute)).toEqual(['/a', '/b']);
  });

  it('rests on the file of the node that it is about', () => {
    const project = projectOf({ '/a.js': 'a' });
    const read = (): string => {
      const { program, text } = project.file('/a.js') as SourceFile;
      return project.rememberFor('text', program, () => text);
    };
    read();
    project.update(new SourceFile('/a.js', 'b'));
    expect(read()).toBe('b');
  });

  it('is not stored if working it out throws', () => {
    const project = projectOf({});
    expect(() => project.remember('f', '', () => JSON.parse(project.text('/a') ?? ''))).toThrow();
    expect([...project.release()]).toEqual(['/a']);
    expect(project.remember('f', '', () => 1)).toBe(1);
  });

  it('is the same wherever a cycle is entered', () => {
    const calls = { '/a': '/b /c', '/b': '/a /d', '/c': '/b', '/d': '', '/e': '/c' };
    const valuesFrom = (first: string): string[] => {
      const project = projectOf(calls);
      const describeCalls = (path: string): string => {
        const callees = (): string[] => project.text(path)?.match(/\S+/g) ?? [];
        return project.remember(
          'calls',
          path,
          () => `${path}(${callees().map(describeCalls)})`,
          '?',
        );
      };
      describeCalls(first);
      return Object.keys(calls).map(describeCalls);
    };
    for (const first of Object.keys(calls)) {
      expect(valuesFrom(first)).toEqual(['/a(?,?)', '/b(?,/d())', '/c(?)', '/d()', '/e(/c(?))']);
    }
  });
});
