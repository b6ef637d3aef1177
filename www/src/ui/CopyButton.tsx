import { Check, Copy } from 'lucide-preact';
import { useEffect, useState } from 'preact/hooks';

const FEEDBACK_MS = 2000;

async function copy(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    // Plain http and embedded frames have no clipboard API, but still have the old command.
    addEventListener('copy', fill);
    // eslint-disable-next-line @typescript-eslint/no-deprecated
    const copied = document.execCommand('copy');
    removeEventListener('copy', fill);
    return copied;
  }

  function fill(event: ClipboardEvent): void {
    event.clipboardData?.setData('text/plain', text);
    event.preventDefault();
  }
}

function outcome(isCopied: boolean): string {
  return isCopied ? 'Copied' : 'Blocked: select the text to copy it';
}

export function CopyButton({ text, label = 'Copy' }: { text: string; label?: string }) {
  const [copied, setCopied] = useState<boolean>();
  useEffect(() => {
    const timer = setTimeout(() => setCopied(undefined), FEEDBACK_MS);
    return () => clearTimeout(timer);
  }, [copied]);
  return (
    <button class="button small" aria-live="polite" onClick={() => void copy(text).then(setCopied)}>
      {copied ? <Check aria-hidden="true" /> : <Copy aria-hidden="true" />}
      {copied === undefined ? label : outcome(copied)}
    </button>
  );
}
