export { WhatIfPage as default } from "@/features/decisions/what-if-page.tsx";
