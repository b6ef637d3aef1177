// A student's answers to a set. They stay in this browser, each in a record of its own.
import type { Attempt } from '../../../engine/explore';
import { records, removeRecords, textRecord, writeRecords } from '../../../state/records';
import type { Draft } from '../../exercises/drafts';
import type { ProblemStep } from './steps';

const UNTOUCHED: Draft = {};

export function draftOf(set: string, problem: string): Draft {
  const draft = records.value.get(`answers/${set}/${problem}`);
  return typeof draft === 'object' && draft !== null ? draft : UNTOUCHED;
}

export function changeDraft(set: string, problem: string, changes: Draft): void {
  writeRecords({ [`answers/${set}/${problem}`]: { ...draftOf(set, problem), ...changes } });
}

/** What is written or built, whether or not it has been checked. */
export function attemptAt(set: string, { key }: ProblemStep): Attempt | undefined {
  const { written, built } = draftOf(set, key);
  if (built) return { built };
  return written?.some((text) => text.trim() !== '') ? { text: written } : undefined;
}

export function studentName(set: string): string {
  return textRecord(`answers/${set}/name`) ?? '';
}

export function setStudentName(set: string, name: string): void {
  writeRecords({ [`answers/${set}/name`]: name });
}

export function forgetAnswers(set: string): void {
  removeRecords(`answers/${set}/`);
}
