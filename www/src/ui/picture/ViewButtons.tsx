import type { LucideIcon } from 'lucide-preact';

export interface ViewButton {
  name: string;
  /** The key that does the same. */
  key: string;
  Icon: LucideIcon;
  off: boolean;
  act: (() => void) | undefined;
}

/** The small buttons that move the view of a picture. */
export function ViewButtons({ buttons }: { buttons: ViewButton[] }) {
  return (
    <>
      {buttons.map(({ name, key, Icon, off, act }) => (
        <button
          key={name}
          class="button small"
          aria-label={name}
          aria-disabled={off}
          title={`${name} (${key})`}
          onClick={act}
        >
          <Icon aria-hidden="true" />
        </button>
      ))}
    </>
  );
}
