import * as React from 'react'

function Stamp({ onVisit }) {
  const [isClient, setIsClient] = React.useState(false)
  const [wasClient] = React.useState(isClient)
  React.useEffect(() => {
    setIsClient(true)
    onVisit()
  }, [])
  return <p title={String(wasClient)}>{isClient && window.location.host}</p>
}

export const Passport = ({ isOpen, onVisit }) => <div>{isOpen && <Stamp onVisit={onVisit} />}</div>
