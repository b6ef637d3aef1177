/** What a browser really shows of each screen, once its own bars have taken their share. */
export const SCREENS = {
  laptop: { width: 1280, height: 720 },
  phone: { width: 390, height: 664 },
  smallPhone: { width: 360, height: 640 },
  sideways: { width: 750, height: 340 },
};
