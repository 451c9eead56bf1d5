import * as React from 'react'

const subscribeToNothing = () => () => {}

function Stamp({ onVisit }) {
  const isClient = React.useSyncExternalStore(
    subscribeToNothing,
    () => true,
    () => false,
  )
  const [wasClient] = React.useState(isClient)
  React.useEffect(() => {
    onVisit()
  }, [])
  return <p title={String(wasClient)}>{isClient && window.location.host}</p>
}

export const Passport = ({ isOpen, onVisit }) => <div>{isOpen && <Stamp onVisit={onVisit} />}</div>
