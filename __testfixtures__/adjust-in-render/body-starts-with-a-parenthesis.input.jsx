import { useState, useEffect } from 'react'

export default function Counters({ id, all }) {
  const [n, setN] = useState(0)
  const [m, setM] = useState(0)
  useEffect(() => {
    (id > 1) && setN(0)
  }, [id])
  useEffect(() => {
    (id > 2) && setM(0)
  }, [id])
  const [k, setK] = useState(0)
  useEffect(() => {
    (k > all) && setK(all)
  }, [k, all])
  return <button onClick={() => { setN(1); setM(1); setK(9) }}>{n}{m}{k}</button>
}
