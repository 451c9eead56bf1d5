import { useState } from 'react';

export const Gate = ({ onOpen, onShut, isManned }) => {
  const [isOpen, setIsOpen] = useState(false)
  const updateIsOpen = (nextIsOpen) => {
    setIsOpen(nextIsOpen)
    if (nextIsOpen && onOpen) {
      onOpen({ isOpen: nextIsOpen, isShut: !nextIsOpen })
    } else {
      onShut(nextIsOpen ? 'jammed' : 'latched')
    }
  }
  return (
    <p title={String(isOpen)}>
      <button onClick={() => updateIsOpen(true)}>Open</button>
      <button onClick={() => { if (isManned) updateIsOpen(false) }}>Shut</button>
    </p>
  )
}
