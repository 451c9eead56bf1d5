const fail = () => document.querySelector('img')?.dispatchEvent(new Event('error'));

export const steps = [{ run: fail }, { props: { photo: 'new.png' } }, { run: fail }];
