import { Download } from 'lucide-preact';
import { useState } from 'preact/hooks';

import { type Language, type LanguageEntry, quickLane } from '../engine/explore';
import { CopyButton } from '../ui/CopyButton';
import { saveFile } from '../ui/saveFile';
import { Segmented } from '../ui/Segmented';
import { TaskStatus } from '../ui/TaskStatus';
import { useTask } from '../ui/useTask';
import type { Study } from './study';

/** R and L as other programs write them. */
export function Exports({ study, languages }: { study: Study; languages: LanguageEntry[] }) {
  const [language, setLanguage] = useState<Language>('gap');
  const task = useTask([study.id, language], (job) =>
    quickLane.call('writeHypermap', [{ hypermap: study.hypermap, language }], job),
  );
  const text = task.value;
  const extension = languages.find((entry) => entry.language === language)?.extension ?? 'txt';
  return (
    <>
      <Segmented<Language>
        label="Language"
        options={Object.fromEntries(languages.map((entry) => [entry.language, entry.title]))}
        value={language}
        onChange={setLanguage}
      />
      <pre
        class="scroll inspect-long inspect-code"
        tabIndex={0}
        role="region"
        aria-label="Exported text"
      >
        {text}
      </pre>
      {text !== undefined && (
        <div class="row">
          <CopyButton text={text} />
          <button class="button small" onClick={() => saveFile(`hypermap.${extension}`, text)}>
            <Download aria-hidden="true" />
            Download
          </button>
          {study.names && (
            <small>The darts are numbered afresh, in the order of their names.</small>
          )}
        </div>
      )}
      <TaskStatus task={task} label="Writing" />
    </>
  );
}
