import { FolderOpen } from 'lucide-preact';

interface Props {
  label: string;
  multiple?: boolean;
  buttonClass?: string;
  onFiles: (files: File[]) => void;
}

export function FileButton({ label, multiple = false, buttonClass = '', onFiles }: Props) {
  function choose(): void {
    const picker = document.createElement('input');
    picker.type = 'file';
    picker.multiple = multiple;
    picker.hidden = true;
    picker.addEventListener('cancel', () => picker.remove());
    picker.addEventListener('change', () => {
      onFiles([...(picker.files ?? [])]);
      picker.remove();
    });
    // Safari reports no choice from an input that is not in the page.
    document.body.append(picker);
    picker.click();
  }
  return (
    <button class={`button ${buttonClass}`} onClick={choose}>
      <FolderOpen aria-hidden="true" /> {label}
    </button>
  );
}
