import { Check, Printer } from 'lucide-preact';

import type { Level } from '../engine/explore';
import { PageHeader } from '../ui/PageHeader';
import { Term } from '../ui/Term';
import { KINDS, LESSON_KEYS, LEVELS } from './catalogue';
import { EXERCISES } from './exercises/kinds';
import { LESSONS } from './lessons';
import { progress, solvedCount } from './progress';
import { ProgressControls } from './ProgressControls';
import { SetsSection } from './sets/SetsSection';
import { exerciseLink, learnLink, sheetLink } from './view';

function Lessons() {
  return (
    <ol class="learn-cards learn-lessons">
      {LESSON_KEYS.map((key, place) => (
        <li key={key}>
          <a class="card learn-lesson-card" href={learnLink({ lesson: key })}>
            <span class="learn-number">{place + 1}</span>
            <h3>{LESSONS[key].title}</h3>
            <p class="muted">{LESSONS[key].summary}</p>
            {progress.value.lessons.includes(key) && (
              <span class="learn-done">
                <Check aria-hidden="true" /> Finished
              </span>
            )}
          </a>
        </li>
      ))}
    </ol>
  );
}

function Exercises() {
  return (
    <ul class="learn-cards">
      {KINDS.map((kind) => (
        <li key={kind} class="card stack">
          <div>
            <h3>{EXERCISES[kind].title}</h3>
            <small>After lesson {LESSON_KEYS.indexOf(EXERCISES[kind].lesson) + 1}</small>
          </div>
          <div class="row">
            {(Object.keys(LEVELS) as Level[]).map((level) => {
              const solved = solvedCount({ kind, level });
              return (
                <a key={level} class="button small" href={exerciseLink({ kind, level, seed: 1 })}>
                  <span class="visually-hidden">{EXERCISES[kind].title}: </span>
                  {LEVELS[level]}
                  {solved > 0 && (
                    <span class="learn-done">
                      <Check aria-hidden="true" /> {solved}
                      <span class="visually-hidden"> solved</span>
                    </span>
                  )}
                </a>
              );
            })}
          </div>
        </li>
      ))}
    </ul>
  );
}

export function Contents() {
  return (
    <>
      <PageHeader title="Learn">
        A first course on <Term of="hypermap">hypermaps</Term>. You need only know what a{' '}
        <Term of="permutation" /> is.
      </PageHeader>
      <section class="stack">
        <h2>Lessons</h2>
        <Lessons />
      </section>
      <section class="stack">
        <div class="row spread">
          <h2>Exercises</h2>
          <a
            class="button small"
            href={sheetLink({ sheet: 'problems', kind: undefined, level: 'easy', seed: 1 })}
          >
            <Printer aria-hidden="true" /> Worksheet of every kind
          </a>
        </div>
        <Exercises />
      </section>
      <SetsSection />
      <ProgressControls />
    </>
  );
}
