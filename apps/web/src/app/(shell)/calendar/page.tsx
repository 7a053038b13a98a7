export { CalendarPage as default } from "@/features/calendar/calendar-page.tsx";
