import { useEffect, useState } from 'react';

function Lane({ swimmers, lane }: { swimmers: string[]; lane: string }) {
  const [heat, setHeat] = useState<string[]>([]);
  useEffect(() => {
    const entered = swimmers.filter((name) => name.startsWith(lane));
    if (entered.length > 1) {
      setHeat(entered);
    } else {
      setHeat([]);
    }
  }, [swimmers, lane]);
  return <p>{JSON.stringify(heat)}</p>;
}

function Podium({ swimmers }: { swimmers: string[] }) {
  const [places, setPlaces] = useState<string[]>([]);
  useEffect(() => {
    const finished = swimmers.filter(Boolean);
    if (finished.length === 0) {
      setPlaces([]);
    } else if (finished.length === 1) {
      setPlaces(finished);
    } else {
      // Only three get a medal.
      const best = finished.slice(0, 3);
      if (best.length < 3) {
        setPlaces([
          ...best,
          'vacant',
        ]);
      } else {
        const last = best.join(`
        and `);
        setPlaces([last, last]);
      }
    }
  }, [swimmers]);
  return <p>{JSON.stringify(places)}</p>;
}

// Without its braces, the second `names` would clash with the first.
function Relay({ swimmers }: { swimmers: string[] }) {
  const [team, setTeam] = useState<string[]>([]);
  useEffect(() => {
    const names = swimmers.filter(Boolean);
    if (names.length > 1) {
      setTeam(names);
    } else {
      const names = swimmers.concat('reserve');
      setTeam(names.concat(names));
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
