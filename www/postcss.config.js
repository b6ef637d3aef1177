// Rules that any style sheet can include with `@mixin`, also under a media query, where a class cannot reach.
import postcssMixins from 'postcss-mixins';

const mixins = {
  // It takes no room on the screen, but a screen reader still reads it.
  'visually-hidden': {
    position: 'absolute',
    width: '1px',
    height: '1px',
    overflow: 'hidden',
    clipPath: 'inset(50%)',
    whiteSpace: 'nowrap',
  },
};

export default { plugins: [postcssMixins({ mixins })] };
