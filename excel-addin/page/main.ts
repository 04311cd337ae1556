import { showPage } from "./show-page.js";

void showPage();
