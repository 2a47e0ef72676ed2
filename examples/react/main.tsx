import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { ProductViewer } from './product-viewer';

const model = new URL('../models/cylinder.json', import.meta.url).href;

createRoot(document.querySelector('main') as HTMLElement).render(
  <StrictMode>
    <ProductViewer src={model} alt="An air cylinder" />
  </StrictMode>,
);
