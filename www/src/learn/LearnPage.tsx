import './learn.css';

import { useEffect, useLayoutEffect, useRef } from 'preact/hooks';

import { preloadPictures } from '../engine/pictures';
import { route } from '../state/route';
import { Lazy } from '../ui/Lazy';
import { LinkProblems } from '../ui/Notice';
import { returnToTop } from '../ui/returnToTop';
import { Contents } from './Contents';
import { ExerciseView } from './exercises/ExerciseView';
import { Worksheet } from './exercises/Worksheet';
import { LessonPlayer } from './player/LessonPlayer';
import { followOtherTabs } from './progress';
import { readLink } from './view';

export default function LearnPage() {
  const { view, problems } = readLink(route.value.params);
  const shown = useRef(view.show);
  useLayoutEffect(() => {
    if (shown.current === view.show) return;
    shown.current = view.show;
    returnToTop();
  }, [view.show]);
  useLayoutEffect(followOtherTabs, []);
  useEffect(() => {
    if (view.show !== 'contents') preloadPictures();
  }, [view.show]);
  return (
    <>
      <LinkProblems problems={problems} />
      {view.show === 'contents' && <Contents />}
      {view.show === 'lesson' && <LessonPlayer {...view} />}
      {view.show === 'exercise' && <ExerciseView {...view} />}
      {view.show === 'sheet' && <Worksheet {...view} />}
      {view.show === 'class' && (
        <Lazy load={() => import('./sets/class/ClassSet')}>
          {({ ClassSet }) => <ClassSet {...view} />}
        </Lazy>
      )}
      {view.show === 'my-set' && (
        <Lazy load={() => import('./sets/editor/MySet')}>{({ MySet }) => <MySet {...view} />}</Lazy>
      )}
    </>
  );
}
