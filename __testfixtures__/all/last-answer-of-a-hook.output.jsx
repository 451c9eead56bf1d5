import { useState } from 'react';

function useRequest(load) {
  const [data, setData] = useState(null);
  const [isLoading, setIsLoading] = useState(false);
  const send = async () => {
    setIsLoading(true);
    const response = await load();
    setData(response.body);
    setIsLoading(false);
  };
  return { data, isLoading, send };
}

export const Guests = ({ load }) => {
  const request = useRequest(load);
  const total = request.data ? request.data.total : 0;
  const isBusy = request.isLoading;
  return (
    <div>
      <button onClick={request.send}>Load</button>
      {!isBusy && total === 0 ? <p>Nobody yet</p> : <p>{total}</p>}
    </div>
  );
};
