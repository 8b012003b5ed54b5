package org.ellipsisjs.temporal.calendar;

/** A day in some calendar. The year is the arithmetic one, and the month counts from 1. */
public record CalendarDate(int year, int month, int day) {}
