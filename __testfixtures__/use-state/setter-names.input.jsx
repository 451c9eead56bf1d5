import { useState } from 'react';

export const Kettle = () => {
  const [heat, updateHeat] = useState(0); // flagged
  const [isBoiling, setBoiling] = useState(false); // flagged
  const [waterLevel, setWaterlevel] = useState(0); // flagged
  const [tings, settings] = useState(0); // flagged
  const [lid_open, toggle] = useState(false); // flagged

  const [cupCount, setCupCount] = useState(0);
  const [brew_time, set_brew_time] = useState(0);
  const [teaKind, set_tea_kind] = useState('');
  const [url, setURL] = useState('');
  const [ownerID, setOwnerId] = useState('');
  const [cupIds, setCupIDs] = useState([]);
  const [iOS, setIOS] = useState(false);
  const [_draft, setDraft] = useState('');
  const [Icon, setIcon] = useState(null);
  const [step2, setStep2] = useState(0);
  const [_, refresh] = useState(0);
  const [_ticks, repaint] = useState(0);
  const [leaves, _setTea] = useState(0);
  const [_sugar, sweeten] = useState(0); // flagged: it is read after all
  const [milk, _pour] = useState(_sugar); // flagged: it is called after all
  const pour = () => _pour(1);
  return null;
};
