CREATE TABLE "family_colors" (
	"family" text PRIMARY KEY NOT NULL,
	"color" integer NOT NULL
);
--> statement-breakpoint
ALTER TABLE "families" ALTER COLUMN "capacity_kg" DROP NOT NULL;--> statement-breakpoint
ALTER TABLE "plan_revisions" ADD COLUMN "edit" jsonb;--> statement-breakpoint
ALTER TABLE "family_colors" ADD CONSTRAINT "family_colors_family_families_code_fk" FOREIGN KEY ("family") REFERENCES "public"."families"("code") ON DELETE cascade ON UPDATE no action;