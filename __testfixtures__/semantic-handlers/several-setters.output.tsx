import { useState } from 'react';

interface ToolbarProps {
  onToggleMenu: () => void;
  onClearFilter(): void;
  onShowHelp?: (() => void) | undefined;
}

function Toolbar({ onToggleMenu, onClearFilter, onShowHelp }: ToolbarProps) {
  return (
    <nav>
      <button onClick={onToggleMenu}>Menu</button>
      <button onClick={onClearFilter}>All</button>
      {onShowHelp && <button onClick={() => onShowHelp?.()}>Help</button>}
    </nav>
  );
}

export function Inbox() {
  const [isMenuOpen, setIsMenuOpen] = useState(false);
  const [filter, setFilter] = useState('unread');
  const [showHelp, setShowHelp] = useState(false);

  return (
    <div>
      {`${isMenuOpen} ${filter} ${showHelp}`}
      <Toolbar onToggleMenu={() => setIsMenuOpen((prev) => !prev)} onClearFilter={() => setFilter('')} onShowHelp={() => setShowHelp(true)} />
      <Toolbar onToggleMenu={() => {}} onClearFilter={() => setFilter('')} />
    </div>
  );
}
