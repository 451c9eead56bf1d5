import * as ui from './ui';

export function Preview({ film }: { film: { id: number; originalTitle: string } }) {
  return (
    <aside>
      <ui.Rating
        key={film.id}
        filmId={film.id}
        title={film.originalTitle.toUpperCase()}
      />
    </aside>
  );
}
