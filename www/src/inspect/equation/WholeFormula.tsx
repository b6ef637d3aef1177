import { Download } from 'lucide-preact';

import {
  type EquationFormat,
  type EquationRequest,
  exactLane,
  numericalLane,
} from '../../engine/belyi';
import { updateParams } from '../../state/route';
import { saveFile } from '../../state/saveFile';
import { CopyButton } from '../../ui/CopyButton';
import { Segmented } from '../../ui/Segmented';
import { TaskStatus } from '../../ui/TaskStatus';
import { useTask } from '../../ui/useTask';

const TITLES: Record<EquationFormat, string> = {
  text: 'Text',
  latex: 'LaTeX',
  gp: 'GP',
  sage: 'Sage',
  json: 'JSON',
};

const EXTENSIONS: Record<EquationFormat, string> = {
  text: 'txt',
  latex: 'tex',
  gp: 'gp',
  sage: 'sage',
  json: 'json',
};

/** A longer text would stall the page, so only its file and its copy are whole. */
const SHOWN_CHARACTERS = 50_000;

interface Props {
  request: EquationRequest;
  isExact: boolean;
  format: EquationFormat;
}

/** The form on show with nothing folded, for people and for other programs. */
export function WholeFormula({ request, isExact, format }: Props) {
  const lane = isExact ? exactLane : numericalLane;
  const file = { subject: request, numeric: !isExact, format };
  const task = useTask(file, (job) => lane.call('writeEquation', [file], job));
  const text = task.value;
  return (
    <>
      <Segmented<EquationFormat>
        label="Format of the formula"
        options={TITLES}
        value={format}
        onChange={(chosen) => updateParams({ 'formula-format': chosen }, { replace: true })}
      />
      <pre
        class="scroll inspect-long inspect-code"
        tabIndex={0}
        role="region"
        aria-label="The whole formula"
      >
        {text?.slice(0, SHOWN_CHARACTERS)}
      </pre>
      {text !== undefined && (
        <div class="row">
          <CopyButton text={text} />
          <button
            class="button small"
            onClick={() => saveFile(`belyi.${EXTENSIONS[format]}`, text)}
          >
            <Download aria-hidden="true" />
            Download β as {TITLES[format]}
          </button>
          {text.length > SHOWN_CHARACTERS && (
            <small>The box shows its beginning. The copy and the file are whole.</small>
          )}
        </div>
      )}
      <TaskStatus task={task} label="Writing" />
    </>
  );
}
