import { useState } from 'react'

export default function Counters({ id, all }) {
  const [n, setN] = useState(0)
  const [m, setM] = useState(0)
  const [prevId, setPrevId] = useState(id)
  if (!Object.is(id, prevId)) {
    setPrevId(id)
    ;(id > 1) && setN(0)
    ;(id > 2) && setM(0)
  }
  const [k, setK] = useState(0)
  ;(k > all) && setK(all)
  return <button onClick={() => { setN(1); setM(1); setK(9) }}>{n}{m}{k}</button>
}
