import { useMemo } from 'react';

function Lane({ swimmers, lane }: { swimmers: string[]; lane: string }) {
  const heat = useMemo<string[]>(() => {
    const entered = swimmers.filter((name) => name.startsWith(lane));
    return entered.length > 1 ? entered : [];
  }, [swimmers, lane]);
  return <p>{JSON.stringify(heat)}</p>;
}

function Podium({ swimmers }: { swimmers: string[] }) {
  const places = useMemo<string[]>(() => {
    const finished = swimmers.filter(Boolean);
    if (finished.length === 0) {
      return [];
    }
    if (finished.length === 1) {
      return finished;
    }
    // Only three get a medal.
    const best = finished.slice(0, 3);
    if (best.length < 3) {
      return [
        ...best,
        'vacant',
      ];
    }
    const last = best.join(`
        and `);
    return [last, last];
  }, [swimmers]);
  return <p>{JSON.stringify(places)}</p>;
}

// Without its braces, the second `names` would clash with the first.
function Relay({ swimmers }: { swimmers: string[] }) {
  const team = useMemo<string[]>(() => {
    const names = swimmers.filter(Boolean);
    if (names.length > 1) {
      return names;
    } else {
      const names = swimmers.concat('reserve');
      return names.concat(names);
    }
  }, [swimmers]);
  return <p>{JSON.stringify(team)}</p>;
}

export default function Gala({ swimmers, lane }: { swimmers: string[]; lane: string }) {
  return (
    <>
      <Lane swimmers={swimmers} lane={lane} />
      <Podium swimmers={swimmers} />
      <Relay swimmers={swimmers} />
    </>
  );
}
