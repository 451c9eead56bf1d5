export const props = { lessonId: undefined };
export const steps = [{ click: 'p' }, { props: { page: 1 } }, { props: { lessonId: 2 } }];
