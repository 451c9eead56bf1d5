import { createElement, useState } from 'react'

function Key({ onExpand }) {
    return createElement('button', { onClick: onExpand }, 'More')
}

const Legend = ({ onExpand }) => createElement(Key, { onExpand })

export function Chart() {
    const [expanded, setExpanded] = useState(false)
    return createElement('div', { title: `${expanded}` }, createElement(Legend, { onExpand: () => setExpanded(true) }))
}
